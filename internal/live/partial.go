package live

import (
	"slices"
	"sync"
	"time"

	"github.com/geocue/geocue/checks"
	"github.com/geocue/geocue/eval/model"
)

// A partial adds the results of slow analyses to those of the hand checks as they come.
type partial struct {
	mutex    sync.Mutex
	outcomes []checks.Outcome
	show     func([]checks.Outcome)
	due      *time.Timer
	stopped  bool
}

func newPartial(quick []checks.Outcome, show func([]checks.Outcome)) *partial {
	outcomes := slices.Clone(quick)
	for i := range outcomes {
		outcomes[i].Results = slices.Clone(outcomes[i].Results)
	}
	return &partial{outcomes: outcomes, show: show}
}

func (p *partial) add(design *model.Design, result checks.Result) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	i := slices.IndexFunc(p.outcomes, func(o checks.Outcome) bool { return o.Design == design })
	if i < 0 {
		return
	}
	outcome := &p.outcomes[i]
	place := len(outcome.Results)
	for k, earlier := range outcome.Results {
		if earlier.Structure == result.Structure {
			place = k + 1
		}
	}
	outcome.Results = slices.Insert(outcome.Results, place, result)
	if (result.Status == checks.Failed || result.Status == checks.Error) && result.Status.Gravity() > outcome.Status.Gravity() {
		outcome.Status = result.Status
	}
	// One analysis gives a burst of results, which one redraw shows.
	const burst = 100 * time.Millisecond
	if p.due == nil {
		p.due = time.AfterFunc(burst, p.redraw)
	}
}

func (p *partial) redraw() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.due = nil; !p.stopped {
		p.show(p.outcomes)
	}
}

func (p *partial) stop() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.stopped = true
}
