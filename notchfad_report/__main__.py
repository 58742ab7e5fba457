from notchfad_report.cli import app

app(prog_name="notchfad")
