package model

// A Sounding is a file of field or laboratory tests, and how to read it.
type Sounding struct {
	Origin
	Name                             string
	File, Kind, Hole, Sheet, Decimal Text
	Columns, Units, Void             []ColumnSetting
	Profile, Drainage                Text
	Offset, Height                   Quantity

	Content []byte `cue:"-"` // nil if the file could not be read
}

// A ColumnSetting is a text or a number that a sounding sets for one column.
type ColumnSetting struct {
	Origin
	Name   string
	Text   Text     `cue:",text"`
	Number Quantity `cue:",number"`
}

// A Derivation says how the soil parameter Name is found. The result is in the soil's own field,
// whose [Quantity.Derived] gives the method and inputs.
type Derivation struct {
	Origin
	Name             string
	Short            Text `cue:",text"` // the method, when nothing else is given
	Method, Sample   Text
	Sounding         []Text
	Fractile         Quantity
	Depths, Stresses struct {
		Origin
		From, To Quantity
	}
	Nk, Nkh, K Quantity
}
