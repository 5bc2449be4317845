package schema

#BridgePier: {}
