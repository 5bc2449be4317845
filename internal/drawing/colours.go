package drawing

import (
	"fmt"
	"image/color"
)

func rgb(code uint32) color.NRGBA {
	return color.NRGBA{uint8(code >> 16), uint8(code >> 8), uint8(code), 0xff}
}

func hex(c color.NRGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

func blend(from, to color.NRGBA, share float64) color.NRGBA {
	mix := func(a, b uint8) uint8 { return uint8(float64(a) + share*(float64(b)-float64(a)) + 0.5) }
	return color.NRGBA{mix(from.R, to.R), mix(from.G, to.G), mix(from.B, to.B), 0xff}
}

func faded(c color.NRGBA, alpha uint8) color.NRGBA {
	c.A = alpha
	return c
}

var (
	ink      = color.NRGBA{0x22, 0x26, 0x2b, 0xff}
	paper    = color.NRGBA{0xff, 0xff, 0xff, 0xff}
	concrete = color.NRGBA{0xb4, 0xb9, 0xbf, 0xff}
	water    = color.NRGBA{0x14, 0x7f, 0xd0, 0xff}
	alarm    = color.NRGBA{0xc2, 0x1f, 0x1f, 0xff}
	seam     = color.NRGBA{0x7d, 0x73, 0x62, 0xff}
)

// series colours the curves of a chart in turn.
var series = [...]uint32{0x1f4e8c, 0xd9700f, 0x2b8a57, 0x8a3fa0, 0x8c5a2b, 0x0f9aa8, 0xc2417f, 0x6b7280}

// soilColour gives each type of soil its hue, and each soil of a type its own shade.
func (s Style) soilColour(name string) color.NRGBA {
	hues := map[string]uint32{"clay": 0xc4a484, "silt": 0xb5bd8f, "sand": 0xeed682, "gravel": 0xdba86a, "rock": 0x9d9aa6}
	earlier := map[string]int{}
	for _, soil := range s.Soils {
		kind := soil.Type.Value
		if hue, known := hues[kind]; known && soil.Name == name {
			return blend(rgb(hue), paper, [...]float64{0.15, 0.6, 0.33, 0.75, 0, 0.47}[earlier[kind]%6])
		}
		earlier[kind]++
	}
	return rgb(0xddd5c6)
}
