// The page design of the pocket manual.

#import "memoria.typ": *

#let booklet-styles = (
  formulas: body => block(width: 100%, breakable: false, above: 1.1em, below: 1.1em, body),
  formula: body => block(width: 100%, above: 1em, below: 1em, {
    set par(spacing: 0.6em)
    body
  }),
  simbolos: body => block(width: 100%, fill: pale, inset: 4pt, text(6.8pt, par(leading: 0.5em, body))),
  fuente: body => [#h(0.8em) #h(1fr) #box(text(6.5pt, fill: grey, weight: "regular", body))],
  junto: body => block(width: 100%, breakable: false, above: 1.1em, below: 1.1em, body),
)
#let styled(name, body) = booklet-styles.at(name, default: it => it)(body)

#let booklet(body) = {
  set document(title: project, date: none, keywords: ("CONSTRU " + sys.inputs.version,))
  set text(font: "Libertinus Serif", size: 8.5pt, fill: ink, lang: "es", region: "EC", ligatures: false)
  set smartquote(enabled: false)
  set page(
    paper: "a5",
    margin: (x: 1.3cm, top: 1.2cm, bottom: 1.5cm),
    footer: context text(7pt, fill: grey)[#project · CONSTRU #sys.inputs.version #h(1fr) #counter(page).display()],
  )
  set heading(numbering: "1")
  show heading: set text(11.5pt, fill: blue)
  show heading: set block(above: 1.3em, below: 0.7em)
  set list(marker: box(width: 0.65em, height: 0.65em, stroke: 0.4pt))

  show math.equation: set text(font: ("New Computer Modern Math", "Libertinus Serif"))
  show math.equation.where(block: true): set align(left)
  show math.equation.where(block: true): it => block(above: 0.5em, below: 0.5em, pad(left: 1em, within-margins(it)))

  set figure(numbering: none, gap: 0.5em)
  show figure: set block(breakable: true)
  show figure.where(kind: table): set figure.caption(position: top)
  show figure.caption: it => block(sticky: true, width: 100%, align(left, text(weight: "bold", it.body)))
  set table(inset: (x: 3pt, y: 2.6pt), stroke: (_, y) => (bottom: 0.3pt + luma(195)), fill: (_, y) => if y == 0 { pale })
  set table.hline(stroke: 0.5pt + grey)
  show table: set text(7.6pt)

  block(width: 100%, inset: (y: 0.9em), stroke: (y: 1pt + blue), text(20pt, weight: "bold", project))
  body
}
