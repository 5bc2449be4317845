package schema

#AggregatePiers: {}
