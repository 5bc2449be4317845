package schema

// The ranges refuse what is physically impossible or a slip of units. They admit Mexico City clay.

#Depth: #Length & {_, #m: >=0 & <=2000}
#Size: #Length & {_, #m: >0 & <=10000}
#Coordinate: #Length & {_, #m: >=-1e7 & <=1e7}
#Pressure: #Stress & {_, #kPa: >=0 & <=1e6}
#Strength: #Stress & {_, #kPa: >0 & <=1e6}
#Modulus: #Stress & {_, #kPa: >0 & <=1e9}
#Friction: #Angle & {_, #deg: >=0 & <=60}
#Duration: #Time & {_, #s: >0 & <=1e12}
#MaterialWeight: #UnitWeight & {_, #kN_m3: >=0 & <=100}

#LoadFactor:       number & >=1 & <=5
#ResistanceFactor: number & >0 & <=1
#SafetyFactor:     number & >=1 & <=100
#Poisson:          number & >=0 & <=0.5

// Text with at least one visible character.
#Name: string & =~"\\S"
