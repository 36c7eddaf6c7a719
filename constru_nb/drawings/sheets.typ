// Sets the sheets that pdf.py lists in sheets.json: millimetres from the top left corner. Text is never markup.
#let data = json("sheets.json")
#set document(title: data.title, date: none)
#set text(font: "DejaVu Sans", lang: "es", kerning: false, ligatures: false, top-edge: "baseline", overhang: false)

#let hairline = 0.1mm + luma(110)
#let rising = place(line(start: (0%, 100%), end: (100%, 0%), stroke: hairline))
#let falling = place(line(start: (0%, 0%), end: (100%, 100%), stroke: hairline))
#let fills = (
  grey: luma(225),
  diagonal: tiling(size: (2mm, 2mm), rising),
  cross: tiling(size: (2mm, 2mm), rising + falling),
  dots: tiling(size: (1.6mm, 1.6mm), place(dx: 0.6mm, dy: 0.6mm, circle(radius: 0.13mm, fill: luma(110)))),
)
#let pen(each) = (
  paint: rgb(each.ink),
  thickness: each.weight * 1mm,
  join: "round",
  dash: if each.dashes.len() > 0 { each.dashes.map(dash => dash * 1mm) },
)
#let trace(points, closed) = {
  let (first, ..rest) = points.map(((x, y)) => (x * 1mm, y * 1mm))
  (curve.move(first), ..rest.map(curve.line), ..if closed { (curve.close(mode: "straight"),) })
}

#for sheet in data.sheets {
  page(width: sheet.width * 1mm, height: sheet.height * 1mm, margin: 0mm, {
    for (pattern, _, points) in sheet.hatches {
      place(curve(fill: fills.at(pattern), stroke: none, ..trace(points, true)))
    }
    for (layer, lines) in sheet.lines {
      place(curve(stroke: pen(layer), ..lines.map(((points, closed)) => trace(points, closed)).join()))
    }
    for (ink, points) in sheet.solids {
      place(curve(fill: rgb(ink), stroke: none, ..trace(points, true)))
    }
    for (layer, x, y, radius, filled) in sheet.circles {
      let look = if filled { (fill: rgb(layer.ink)) } else { (stroke: pen(layer)) }
      place(dx: (x - radius) * 1mm, dy: (y - radius) * 1mm, circle(radius: radius * 1mm, ..look))
    }
    for (words, x, y, size, angle, bold, ink) in sheet.texts {
      let line = box(width: 2000mm, text(size: size * 1mm, weight: if bold { 700 } else { 400 }, fill: rgb(ink), words))
      let narrow = scale(x: data.condensed * 100%, origin: top + left, line)
      place(top + left, dx: x * 1mm, dy: y * 1mm, rotate(-angle * 1deg, origin: top + left, narrow))
    }
    if sheet.logo != none {
      let (x, y, width, height) = sheet.logo
      place(dx: x * 1mm, dy: y * 1mm, image(read("logo", encoding: none), width: width * 1mm, height: height * 1mm))
    }
  })
}
