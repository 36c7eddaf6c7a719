// A comparison has the pages of a memoria, without its cover or its attachments.

#import "memoria.typ": *

#let own-styles = (
  encabezado: body => block(below: 1em, text(18pt, weight: "bold", fill: blue, body)),
  firma: body => block(breakable: false, inset: (top: 2cm), body),
  nota: body => text(8.3pt, body),
)

#let styled(name, body) = (styles + own-styles).at(name, default: it => it)(body)

#let comparacion(body) = pages([Comparación de cálculos], {
  // A long key may break, and an empty box adds nothing to the text that is copied.
  show regex("_|\\]\\."): it => it + box()
  body
})
