package sparse

import "math"

// pivotQueue is a binary heap of variables by score. Of equal scores the one set last comes
// first, which keeps elimination working on one region of the mesh.
type pivotQueue struct {
	heap  []queued
	place []int32 // of each variable in the heap, or none
	clock uint32
}

type queued struct {
	key      uint64
	variable int32
}

func (q *pivotQueue) empty() bool { return len(q.heap) == 0 }

// set adds a variable or changes its score, which must not be negative.
func (q *pivotQueue) set(variable int32, score float32) {
	q.clock--
	at := int(q.place[variable])
	if at == none {
		at = len(q.heap)
		q.heap = append(q.heap, queued{})
	}
	q.settle(at, queued{uint64(math.Float32bits(score))<<32 | uint64(q.clock), variable})
}

func (q *pivotQueue) pop() int32 {
	variable := q.heap[0].variable
	q.remove(variable)
	return variable
}

func (q *pivotQueue) remove(variable int32) {
	at := int(q.place[variable])
	if at == none {
		return
	}
	q.place[variable] = none
	last := q.heap[len(q.heap)-1]
	q.heap = q.heap[:len(q.heap)-1]
	if at < len(q.heap) {
		q.settle(at, last)
	}
}

// settle puts item in the hole at the given place, or as far above or below as it belongs.
func (q *pivotQueue) settle(at int, item queued) {
	heap := q.heap
	for at > 0 && heap[(at-1)/2].key > item.key {
		at = q.move((at-1)/2, at)
	}
	for child := 2*at + 1; child < len(heap); child = 2*at + 1 {
		if child+1 < len(heap) && heap[child+1].key < heap[child].key {
			child++
		}
		if heap[child].key >= item.key {
			break
		}
		at = q.move(child, at)
	}
	heap[at], q.place[item.variable] = item, int32(at)
}

// move fills a hole and returns the one it leaves.
func (q *pivotQueue) move(from, to int) int {
	q.heap[to] = q.heap[from]
	q.place[q.heap[to].variable] = int32(to)
	return from
}
