package schema

#Section: {}
