package schema

#PileGroup: {}
