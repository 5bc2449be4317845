package schema

#GradeBeam: {}
