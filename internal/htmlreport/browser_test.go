package htmlreport

import (
	"context"
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"
)

// inspector lays the report out as wide as an A4 page prints, and leaves what is wrong with it in place of the page.
const inspector = `<style>article { zoom: 1 !important; width: 510pt; padding: 0 !important }</style><script>
const faults = [], box = e => e.getBoundingClientRect(), each = (selector, f) => document.querySelectorAll(selector).forEach(f)
const fault = (e, what) => faults.push(e.closest("article").querySelector("h1").textContent + ": " + what + ": " + e.textContent.slice(0, 80))
each("article :is(table, figure, p, li)", e => { if (box(e).right > box(e.closest("article")).right + 1) fault(e, "it runs off the page") })
each("a", e => { if (!document.getElementById(e.hash.slice(1))) fault(e, "the link leads nowhere") })
each("figure > svg", svg => {
	const frame = box(svg), caption = svg.parentNode.querySelector("b"), texts = [...svg.querySelectorAll("text")]
	if (frame.width < 80 || frame.height < 50 || /NaN|Inf/.test(svg.innerHTML)) fault(caption, "the drawing is empty")
	texts.forEach((text, i) => {
		const a = box(text)
		if (a.left < frame.left - 4 || a.right > frame.right + 4 || a.top < frame.top - 4 || a.bottom > frame.bottom + 4) fault(caption, text.textContent + " is outside the drawing")
		for (const other of texts.slice(0, i)) {
			const b = box(other)
			if (a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 3 && b.top < a.bottom - 3) fault(caption, text.textContent + " covers " + other.textContent)
		}
	})
})
each("[src], link", e => faults.push("it loads " + e.outerHTML))
const drawings = document.querySelectorAll("figure > svg").length
document.body.textContent = "RESULT " + (drawings ? faults.join("\n") : "there are no drawings") + " END"
</script>`

func inspectInBrowser(t *testing.T, page string) {
	browser, err := exec.LookPath("chromium")
	if err != nil || testing.Short() {
		t.Skip("it needs chromium on PATH, and no -short")
	}
	// The report's own policy forbids scripts.
	page = regexp.MustCompile(`<meta http-equiv[^>]*>`).ReplaceAllString(page, "")
	dir := t.TempDir()
	file := filepath.Join(dir, "report.html")
	if err := os.WriteFile(file, []byte(strings.Replace(page, "</body>", inspector+"</body>", 1)), 0o644); err != nil {
		t.Fatal(err)
	}
	args := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
		"--disable-sync", "--user-data-dir=" + filepath.Join(dir, "profile"), "--window-size=1000,800", "--dump-dom",
	}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox")
	}
	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
	defer cancel()
	dom, err := exec.CommandContext(ctx, browser, append(args, "file://"+filepath.ToSlash(file))...).Output()
	result := regexp.MustCompile(`(?s)<body>RESULT (.*) END`).FindSubmatch(dom)
	if err != nil || result == nil {
		t.Fatalf("the browser gave no result: %v", err)
	}
	if len(result[1]) > 0 {
		t.Error(html.UnescapeString(string(result[1])))
	}
}
