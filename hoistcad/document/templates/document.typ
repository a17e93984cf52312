// Sets content.json. Its texts are strings, and are never evaluated; only the formulas' markup is.
#let doc = json("content.json")

#let ink = rgb("#1c2430")
#let grey = rgb("#5a6472")
#let accent = rgb("#1f4e79")
#let hairline = 0.3pt + rgb("#c9ced6")
#let inks = (plain: ink, strong: ink, muted: grey, good: rgb("#17603a"), warning: rgb("#7a4b00"), bad: rgb("#b3261e"))
#let fills = (good: rgb("#e5f3ea"), warning: rgb("#fdf3dc"), bad: rgb("#fbe6e4"))
#let shade = rgb("#eef1f5")
#let aligns = (left: left, centre: center, right: right)

#let toned(tone, body) = text(fill: inks.at(tone), weight: if tone in ("strong", "bad") { "bold" } else { "regular" }, body)
#let boxed(tone, body) = block(
  width: 100%, inset: (x: 8pt, y: 6pt), fill: fills.at(tone, default: shade), stroke: (left: 2pt + inks.at(tone)),
  text(fill: inks.at(tone), body),
)
#let formula(markup) = box(eval(markup, mode: "math"))
#let caption(words) = text(8.5pt, fill: grey, words)
// The section that runs at the foot of the page: a long one would leave its reader lost.
#let whereabouts() = {
  let above = query(heading.where(level: 1, outlined: true).or(heading.where(level: 2, outlined: true)).before(here()))
  if above != () [#numbering("1.1", ..counter(heading).at(above.last().location())) #above.last().body]
}
// Links are laid over the finished page, each between the two marks that `linked` leaves. Within the text,
// they would have Typst set every page three times, which doubles its time and its memory.
#let links() = {
  let tops = query(selector(<page-top>).before(here()))
  if tops == () { return }
  let marks = query(selector(metadata).after(tops.last().location(), inclusive: false).before(here()))
  for (start, end) in marks.chunks(2, exact: true) {
    let (a, b, goal) = (start.location().position(), end.location().position(), locate(label(start.value)).position())
    let area = box(width: b.x - a.x, height: b.y - a.y + 3pt)
    place(top + left, dx: a.x, dy: a.y - 1.5pt, link(goal, area))
  }
}

#set document(title: doc.title + " – " + doc.subtitle, date: none)
#set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"), size: 10pt, fill: ink, lang: doc.language)
#set par(leading: 0.5em, spacing: 0.9em)
#set page(
  paper: "a4",
  background: [#metadata(none)<page-top>],
  foreground: context links(),
  margin: (left: 20mm, right: 12mm, top: 20mm, bottom: 17mm),
  header: context if here().page() > 1 {
    set text(8pt, fill: grey)
    grid(
      columns: (1fr, auto), align: bottom, inset: (bottom: 3pt), stroke: (bottom: hairline),
      [#strong(doc.title) · #doc.subtitle],
      if doc.verdict != none { toned(doc.verdict.tone, doc.verdict.text) },
    )
  },
  footer: context text(8pt, fill: grey)[#doc.footer #h(1fr) #whereabouts() #h(1.5em) #counter(page).display("1 / 1", both: true)],
)
#show heading: set text(fill: accent)
#show heading.where(level: 1): set text(14pt)
#show heading.where(level: 2): set text(11.5pt)
#show heading.where(level: 3): set text(10.5pt)
#show heading.where(level: 4): set text(10pt)
#show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
#set math.mat(delim: "{", align: left, row-gap: 0.3em, column-gap: 0.2em)  // the cases of a formula
#show outline.entry.where(level: 1): set text(weight: "bold")

// For the whole content of a box. The first mark goes to its top, and the empty space keeps the second on the line.
#let linked(target, body) = if target == "" { body } else { metadata(target) + text(fill: accent, body) + metadata(none) + h(0.01pt) }
#let scripted(pieces) = pieces.enumerate().map(((i, piece)) => if calc.odd(i) { sub(typographic: false, size: 0.8em, piece) } else { piece }).join()

#let cell(value) = if type(value) == str { value } else if "math" in value { formula(value.math) } else if "note" in value {
  // In one piece and without ligatures, so that a search finds it.
  let note = text(7pt, fill: grey, weight: "regular", hyphenate: false, ligatures: false, linked(value.target, value.note))
  [#value.text \ #box(note)]
} else {
  let colour = if value.tone in fills { inks.at(value.tone) } else if value.tone == "muted" { grey } else { accent }
  box({
    box(width: 13mm, height: 5pt, fill: rgb("#dde2e9"), align(left, rect(width: value.share * 100%, height: 5pt, fill: colour)))
    box(width: 3.7em, align(right, value.text))
  })
}

#let tabled(it) = {
  let count = it.columns.len()
  if it.caption != "" { block(sticky: true, below: 5pt, strong(it.caption)) }
  set text(8.5pt, hyphenate: true)
  set par(leading: 0.4em)
  set table.cell(breakable: false)
  table(
    columns: it.columns.map(column => if column.width == 0 { auto } else { column.width * 1fr }),
    align: it.columns.map(column => aligns.at(column.align)),
    inset: (x: 3.5pt, y: 3pt),
    stroke: (x: none, y: hairline),
    ..if it.columns.any(column => column.head != "") {
      (table.header(..it.columns.map(column => table.cell(fill: shade, align: bottom + aligns.at(column.align), text(hyphenate: column.head.len() > 15, strong(column.head))))),)
    },
    ..it.rows.map(row => {
      let fill = fills.at(row.tone, default: none)
      if row.spans {
        let tone = if row.tone == "plain" { "strong" } else { row.tone }
        table.cell(colspan: count, align: left, fill: fill, toned(tone, cell(row.cells.first())))
      } else if row.tone == "plain" { row.cells.map(cell) } else {
        row.cells.map(value => table.cell(fill: fill, toned(row.tone, cell(value))))
      }
    }).flatten(),
  )
}

#let worked(step) = {
  if step.symbol != "" { formula(step.symbol) }
  for (i, side) in step.sides.enumerate() {
    if i > 0 and side.len() > 1 { linebreak() }
    for piece in side { formula(piece) + sym.zws }
  }
  for (i, result) in step.results.enumerate() {
    let shown = if i == step.results.len() - 1 { strong(result) } else { result }
    if i == 0 and step.symbol == "" { shown } else { [ ] + box[\= #shown] }
  }
  if step.remark != () {
    [ ] + h(0.6em, weak: true)
    box(text(7pt, fill: grey, scripted(step.remark)))
  }
  if step.inputs != () {
    [ ] + h(0.8em, weak: true)
    text(7pt, fill: grey, "←\u{a0}" + step.inputs.map(it => box(linked(it.target, scripted(it.text)))).join("; "))
  }
}

#let rowed(head, rows) = {
  let numbered = rows.any(step => step.number != "")
  set text(8.5pt)
  set par(leading: 0.4em)
  set grid.cell(breakable: false)
  grid(
    columns: if numbered { (7.5mm, 29mm, 1fr, 30mm) } else { (31mm, 1fr, 36mm) }, align: horizon, inset: (x: 2.5pt, y: 2.6pt), stroke: (bottom: hairline),
    ..if head != none { (grid.header(grid.cell(colspan: if numbered { 4 } else { 3 }, fill: shade, head)),) },
    ..rows.map(step => (
      ..if numbered { ([#text(7pt, fill: grey, step.number)#if step.anchor != "" { label(step.anchor) }],) },
      text(8pt, hyphenate: true, step.title),
      par(leading: 0.6em, worked(step)),
      text(7pt, fill: grey, hyphenate: true, step.source),
    )).flatten(),
  )
}

#let stepped(it) = for group in it.groups {
  block(above: 7pt, below: 7pt, rowed(if group.place != "" { strong(group.place) }, group.rows))
}

#let proven(it) = block(above: 3pt, below: 3pt, breakable: false, {
  set text(8.5pt)
  set par(leading: 0.4em)
  let (title, ..rest) = it.head.cells.map(value => toned(it.head.tone, cell(value)))
  block(below: 0pt, grid(
    columns: (1fr, 24mm, 26mm, 27mm, 14mm), align: (left, right, right, right, right), inset: (x: 2.5pt, y: 2.6pt),
    fill: fills.at(it.head.tone, default: shade), strong(title), ..rest,
  ))
  if it.rows != () { block(above: 0pt, rowed(none, it.rows)) }
})

#let signed(it) = block(breakable: false, table(
  columns: (auto, ..it.fields.map(_ => 1fr)), rows: (auto, 11mm), align: horizon, stroke: 0.4pt + grey,
  ..("", ..it.fields).map(name => table.cell(fill: shade, strong(name))),
  ..it.roles.map(role => (role, ..it.fields.map(_ => ""))).flatten(),
))

#let pictured(it) = block(width: 100%, breakable: false, layout(room => {
  set align(center)
  let natural = measure(image(it.image))
  let width = calc.min(room.width * it.width, it.height * 1mm * (natural.width / natural.height))
  block(below: 5pt, image(it.image, width: width))
  if it.caption != "" { caption(it.caption) }
}))

#let stacked(pairs) = if pairs != () {
  set text(9pt, hyphenate: true)
  layout(room => {
    let widest = calc.max(..pairs.map(pair => measure(strong(pair.last())).width))
    grid(
      columns: (1fr, calc.min(widest + 5pt, room.width * 0.6)), align: (left, right), inset: (x: 2pt, y: 3pt), stroke: (bottom: hairline),
      ..pairs.map(((name, value)) => (name, strong(value))).flatten(),
    )
  })
}

#let show-all(blocks) = for it in blocks {
  if it.kind == "heading" {
    if it.new_page { pagebreak(weak: true) }
    heading(level: it.level, numbering: if it.number != "" { "1.1" }, outlined: it.number != "", it.text)
  } else if it.kind == "contents" {
    heading(outlined: false, doc.words.contents)
    set text(9pt)
    columns(if doc.headings.len() > 60 { 2 } else { 1 }, outline(title: none, depth: it.depth))
  } else if it.kind == "paragraph" {
    if it.tone in fills { boxed(it.tone, it.text) } else {
      par(text(if it.tone == "muted" { 8.5pt } else { 1em }, toned(it.tone, it.text)))
    }
  } else if it.kind == "items" {
    set text(if it.small { 8.5pt } else { 1em })
    (if it.numbered { enum } else { list })(spacing: 0.7em, ..it.texts)
  } else if it.kind == "data" {
    grid(columns: (1fr,) * it.stacks.len(), column-gutter: 6mm, ..it.stacks.map(stacked))
  } else if it.kind == "table" { if it.rows.len() > 4 { tabled(it) } else { block(breakable: false, width: 100%, tabled(it)) } }
  else if it.kind == "figure" { pictured(it) }
  else if it.kind == "steps" { stepped(it) }
  else if it.kind == "proof" { proven(it) }
  else if it.kind == "signatures" { signed(it) }
  else if it.kind == "pagebreak" { pagebreak(weak: true) }
  else if it.kind == "beside" {
    grid(columns: (it.share * 1fr, (1 - it.share) * 1fr), column-gutter: 6mm, ..it.sides.map(show-all))
  } else if it.kind == "landscape" { page(flipped: true, show-all(it.blocks)) }
  else { panic("unknown block " + it.kind) }
}

#block(below: 9pt, text(20pt, weight: "bold", fill: accent, doc.title))
#block(text(12pt, fill: grey, doc.subtitle))
#if doc.verdict != none { boxed(doc.verdict.tone, text(12pt, weight: "bold", doc.verdict.text)) }
#show-all(doc.blocks)
