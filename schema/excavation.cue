package schema

#Excavation: {}
