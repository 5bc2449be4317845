package footing

import (
	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
	"github.com/geocue/geocue/internal/ground"
)

// section draws the footing across its width. The design gives no thickness, so it fills its pit.
func section(f *model.Footing) checks.Figure {
	width, depth := f.Width.Value, f.Depth.Value
	reach := max(1.25*width, depth)
	figure := ground.Section(f.Profile, "Section across the footing", -reach, reach, min(f.Profile.Bottom(), depth+1.5*width))
	top := min(0, depth-width/10)
	figure.Shapes = append(figure.Shapes,
		checks.Shape{Role: checks.Solid, Label: f.Name, Points: checks.Box(-width/2, top, width/2, depth)},
		checks.Shape{Role: checks.Load, Label: "V", Points: []checks.Point{{0, top - reach/5}, {0, top}}})
	return figure
}
