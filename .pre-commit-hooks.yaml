# Files named together would be one design, and a deleted file changes a design too,
# so these hooks take no file names and always run.
- id: geocue-vet
  name: geocue vet
  description: Validate every design without computing.
  language: golang
  entry: geocue vet
  args: [./...]
  pass_filenames: false
  always_run: true
- id: geocue-check
  name: geocue check
  description: Run the checks of every design.
  language: golang
  entry: geocue check
  args: [./...]
  pass_filenames: false
  always_run: true
