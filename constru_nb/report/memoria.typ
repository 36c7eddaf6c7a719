// The page design of a memoria. The project's name arrives as a string, never as markup.

#let ink = rgb("#1c2733")
#let blue = rgb("#1f4e79")
#let grey = rgb("#5d6773")
#let pale = rgb("#eef2f6")
#let green = rgb("#1e6b3c")
#let red = rgb("#b3261e")
#let amber = rgb("#8a5a00")
#let project = sys.inputs.titulo
#let letterhead = sys.inputs.at("membrete", default: "")
#let has-logo = sys.inputs.at("logo", default: "") != ""

// As large as fits in the given room.
#let logo(width, height) = context {
  let size = measure(image(sys.inputs.logo))
  image(sys.inputs.logo, width: calc.min(width, height * (size.width / size.height)))
}

#let page-of-contents = {
  context {
    // A house with every kind of member must still fit on one page.
    let is-long = query(heading).filter(it => it.level <= 2).len() > 56
    show outline.entry: set text(if is-long { 8.5pt } else { 9.5pt })
    show outline.entry: set block(above: 0.5em)
    show outline.entry.where(level: 1): set block(above: 0.7em)
    outline(title: [Contenido], depth: 2, indent: 1.4em)
  }
  pagebreak()
}

#let styles = (
  portada: body => {
    page(header: none, footer: none, margin: (x: 2.5cm, top: 2.2cm), {
      if has-logo { logo(6cm, 2.5cm) }
      // The space above the title gives way to a long title block.
      if not has-logo and letterhead == "" { v(1.5cm) }
      body
    })
    page-of-contents
  },
  empresa: body => block(text(13pt, weight: "bold", fill: grey, body)),
  titulo: body => {
    v(0.3fr)
    block(below: 1.2em, text(15pt, fill: blue, tracking: 0.04em, upper(body)))
  },
  proyecto: body => block(
    width: 100%,
    inset: (y: 1.2em),
    stroke: (y: 1pt + blue),
    text(if project.clusters().len() > 90 { 17pt } else { 24pt }, weight: "bold", hyphenate: false, par(justify: false, leading: 0.45em, body)),
  ),
  ficha: body => {
    block(above: 3em, text(11.5pt, body))
    v(1fr)
  },
  cajetin: body => {
    show figure: it => it.body
    set figure(numbering: none)
    body
  },
  veredicto: body => block(width: 100%, fill: pale, inset: 10pt, radius: 2pt, {
    show <verdict>: set text(18pt)
    set par(spacing: 0.8em)
    body
  }),
  junto: body => block(width: 100%, breakable: false, above: 1.3em, below: 1.3em, body),
  rotulo: body => block(width: 100%, sticky: true, body),
  dato: body => block(width: 100%, above: 0.95em, below: 0.95em, body),
  salto: _ => pagebreak(weak: true),
  paso: body => block(width: 100%, above: 0.95em, below: 0.95em, {
    show par: it => block(sticky: true, below: 0.55em, it)
    body
  }),
  verificacion: body => block(width: 100%, breakable: false, fill: pale, inset: (x: 7pt, y: 6pt), above: 0.8em, {
    set par(spacing: 0.7em)
    body
  }),
  fuente: body => [#h(0.8em) #h(1fr) #box(text(7.5pt, fill: grey, weight: "regular", body))],
  resultado: body => [#h(1fr) #box(body)],
  cumple: body => [#box(text(fill: green, weight: "bold", body))<verdict>],
  falla: body => [#box(text(fill: red, weight: "bold", body))<verdict>],
  pendiente: body => text(fill: amber, weight: "bold", body),
  notacion: body => columns(2, {
    set text(8pt)
    set par(justify: false, hanging-indent: 1.5em, spacing: 0.6em, leading: 0.45em)
    body
  }),
  firma: body => block(breakable: false, body),
  rubrica: body => block(width: 8cm, above: 2.4cm, stroke: (top: 0.5pt), inset: (top: 4pt), body),
)

#let styled(name, body) = styles.at(name, default: it => it)(body)

#let anchor(name) = [#metadata(none)#label(name)]

// On paper a link is of no use without its page. One with nowhere to go is plain text.
#let link-to(name, body) = context {
  let anchors = query(selector(metadata).and(label(name)))
  if anchors.len() == 0 { return body }
  let target = anchors.first().location()
  link(target, text(fill: blue)[#body #box(text(0.85em)[p.~#counter(page).at(target).first()])])
}

// Our own equations arrive already broken into lines; one that an engineer typed may still be too wide.
#let within-margins(body) = layout(room => {
  let width = measure(body).width
  if width <= room.width { body } else { scale(room.width / width * 100%, reflow: true, box(width: width, body)) }
})

// In hundreds of like pages, each must say which member it continues.
#let annex-member(chapter) = if "paso a paso" in repr(chapter.body) {
  let members = query(heading.where(level: 2).after(chapter.location()).before(here()))
  if members.len() > 0 [ · #members.last().body]
}

#let pages(kind, body) = {
  set document(title: project, date: none, keywords: ("CONSTRU " + sys.inputs.version,))
  set text(font: "Libertinus Serif", size: 10pt, fill: ink, lang: "es", region: "EC", ligatures: false)
  set smartquote(enabled: false)
  set page(
    paper: "a4",
    margin: (x: 2cm, top: 2.4cm, bottom: 2.1cm),
    header: context {
      // The chapter in force at the top of the page.
      let starting = query(heading.where(level: 1)).filter(it => {
        let at = it.location().position()
        at.page < here().page() or (at.page == here().page() and at.y < 3cm)
      })
      let name = project.clusters()
      set text(8pt, fill: grey)
      block(width: 100%, inset: (bottom: 4pt), stroke: (bottom: 0.4pt + grey), grid(
        columns: (..if has-logo { (auto,) }, 1fr, auto),
        column-gutter: 1em,
        align: bottom,
        ..if has-logo { (logo(2.4cm, 0.8cm),) },
        {
          set par(leading: 0.45em)
          if letterhead != "" { strong(letterhead) + linebreak() }
          if name.len() > 90 { name.slice(0, 90).join() + "…" } else { project }
        },
        if starting.len() > 0 {
          starting.last().body
          annex-member(starting.last())
        },
      ))
    },
    footer: context text(8pt, fill: grey)[
      #kind · CONSTRU #sys.inputs.version #h(1fr)
      Página #counter(page).display() de #counter(page).final().first()
    ],
  )
  set heading(numbering: (..parts) => if parts.pos().len() < 3 { numbering("1.1", ..parts) })
  show heading: set text(fill: blue)
  show heading.where(level: 1): set text(14pt)
  show heading.where(level: 1): set block(below: 0.8em)
  show heading.where(level: 2): set text(11.5pt)
  show heading.where(level: 3): it => block(sticky: true, above: 1.3em, below: 0.8em, text(10pt, style: "italic", it.body))

  show math.equation: set text(font: ("New Computer Modern Math", "Libertinus Serif"))
  show math.equation.where(block: true): set align(left)
  show math.equation.where(block: true): it => block(above: 0.6em, below: 0.7em, pad(left: 1em, within-margins(it)))

  show figure: set block(above: 1.3em, below: 1.3em)
  show figure.where(kind: table): set block(breakable: true)
  show figure.where(kind: table): set figure.caption(position: top)
  show figure.caption: set text(9pt)
  show figure.caption.where(kind: table): it => block(sticky: true, width: 100%, align(left, it))
  set figure.caption(separator: [. ])
  set table(inset: (x: 4.5pt, y: 3.4pt), stroke: (_, y) => (bottom: 0.3pt + luma(195)), fill: (_, y) => if y == 0 { pale })
  set table.hline(stroke: 0.6pt + grey)
  show table: set text(8.3pt)
  show table.cell.where(y: 0): set text(weight: "bold")
  set table.cell(breakable: false)
  body
}

#let memoria(body) = pages([Memoria de cálculo], {
  pdf.attach("entrada.toml", relationship: "source", mime-type: "application/toml", description: "Datos de entrada")
  pdf.attach("resultados.json", relationship: "data", mime-type: "application/json", description: "Resultados")
  for name in sys.inputs.at("vinculados", default: "").split() {
    pdf.attach(name, relationship: "source", mime-type: "text/plain", description: "Copia de las tablas usadas")
  }
  body
})
