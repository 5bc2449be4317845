package schema

#Slope: {}
