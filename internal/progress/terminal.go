package progress

import (
	"io"

	"github.com/schollz/progressbar/v3"
)

// Terminal keeps a task on one line, which it redraws in place and wipes at the end.
type Terminal struct{ Out io.Writer }

func (t *Terminal) begin(name string) task {
	const unknownTotal = -1
	drawn := progressbar.NewOptions64(unknownTotal,
		progressbar.OptionSetWriter(t.Out), progressbar.OptionSetDescription(name), progressbar.OptionSetWidth(10),
		progressbar.OptionShowCount(), progressbar.OptionSetRenderBlankState(true),
		progressbar.OptionThrottle(refreshEvery), progressbar.OptionSetSpinnerChangeInterval(0))
	stop := Repeat(func() { _ = drawn.Add64(0) }) // the library's own timer stops only at 100%, which a failure is not
	return bar{drawn, t.Out, stop}
}

// bar ignores errors, since the work goes on without its display.
type bar struct {
	*progressbar.ProgressBar
	out  io.Writer
	stop func()
}

func (b bar) expect(total int64) { b.ChangeMax64(total) }
func (b bar) advance(n int64)    { _ = b.Add64(n) }

func (b bar) end() {
	b.stop()
	_, _ = io.WriteString(b.out, "\r\x1b[K") // wipes the line
}
