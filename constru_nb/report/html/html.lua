-- Numbers the headings and captions as the PDF does, adds the contents, and boxes what may be wider than a phone.

local stringify = pandoc.utils.stringify
local VERDICTS = { CUMPLE = "cumple", ["NO CUMPLE"] = "falla", ["No verificado"] = "pendiente" }
local LONG_EQUATION, LONG_CELL = 24, 22 -- characters

local function html(text) return pandoc.RawBlock("html", text) end

-- HTML that a notebook displayed keeps its content, but no handler or style.
local function plain(element)
  element.attributes = {}
  return element
end

local function plain_table(grid)
  local function clear(part, rows)
    part.attr = pandoc.Attr()
    for _, row in ipairs(rows) do
      row.attr = pandoc.Attr()
      for _, cell in ipairs(row.cells) do cell.attr = pandoc.Attr() end
    end
  end
  clear(grid.head, grid.head.rows)
  clear(grid.foot, grid.foot.rows)
  for _, body in ipairs(grid.bodies) do clear(body, body.head .. body.body) end
  return plain(grid)
end

local only_content = {
  RawInline = function() return {} end,
  RawBlock = function() return {} end,
  Div = plain, Span = plain, Header = plain, Figure = plain, Image = plain, Code = plain, CodeBlock = plain,
  Table = plain_table,
  Link = function(link)
    local is_address = link.target:find("^#") or link.target:find("^https?://") or link.target:find("^mailto:")
    return is_address and plain(link) or link.content
  end,
}

local styled = {
  Strong = function(strong)
    local class = VERDICTS[stringify(strong)]
    return class and pandoc.Span({ strong }, { class = class })
  end,
  Math = function(math)
    if math.mathtype == "DisplayMath" then return pandoc.Span({ math }, { class = "ecuacion aparte" }) end
    return #math.text > LONG_EQUATION and pandoc.Span({ math }, { class = "ecuacion" }) or nil
  end,
}

local function labelled(word, number, blocks)
  return pandoc.Inlines({ pandoc.Span(word .. " " .. number .. ".", { class = "numero" }), pandoc.Space() })
    .. pandoc.utils.blocks_to_inlines(blocks)
end

-- Sentences wrap; names and figures do not.
local function mark_sentences(grid)
  for _, body in ipairs(grid.bodies) do
    for _, row in ipairs(body.body) do
      for _, cell in ipairs(row.cells) do
        local text = stringify(cell.contents):gsub("\\%a+", ""):gsub("[{}_^]", "")
        if (utf8.len(text) or #text) > LONG_CELL then cell.attr = pandoc.Attr("", { "frase" }) end
      end
    end
  end
end

-- The cover's title block takes no number.
local title_block = {
  Div = function(div)
    if div.classes[1] ~= "cajetin" then return nil end
    return div:walk({
      Table = function(grid)
        grid.classes = { "sin-numero" }
        return grid
      end,
    })
  end,
}

local tables, figures, chapter, section = 0, 0, 0, 0
local contents = pandoc.List()

local numbered = {
  Header = function(header)
    if header.level <= 2 then
      if header.level == 1 then chapter, section = chapter + 1, 0 else section = section + 1 end
      local number = header.level == 1 and tostring(chapter) or chapter .. "." .. section
      header.identifier = "seccion-" .. number:gsub("%.", "-")
      header.content = pandoc.Inlines({ pandoc.Span(number, { class = "numero" }), pandoc.Space() }) .. header.content
      local text = header.content:walk({ Link = function(link) return link.content end })
      local entry = pandoc.Blocks({ pandoc.Plain({ pandoc.Link(text, "#" .. header.identifier) }) })
      if header.level == 1 or #contents == 0 then
        contents:insert({ entry = entry, sections = pandoc.List() })
      else
        contents[#contents].sections:insert(entry)
      end
    end
    -- The project's name is the page's first-level heading.
    header.level = math.min(header.level + 1, 6)
    return header
  end,
  -- The caption stays outside the box, so that it does not scroll away.
  Table = function(grid)
    if not grid.classes:includes("sin-numero") then tables = tables + 1 end
    local name, caption = "tabla-" .. tables, grid.caption.long
    grid.caption = { long = {} }
    for index, spec in ipairs(grid.colspecs) do grid.colspecs[index] = { spec[1] } end
    mark_sentences(grid)
    local box = pandoc.Div({ grid }, { class = "desliza", role = "group", tabindex = "0" })
    if #caption == 0 then return pandoc.Div({ box }, { class = "tabla" }) end
    box.attributes["aria-labelledby"] = name
    local title = pandoc.Div({ pandoc.Plain(labelled("Tabla", tables, caption)) }, { id = name, class = "leyenda" })
    return pandoc.Div({ title, box }, { class = "tabla" })
  end,
  Figure = function(figure)
    figures = figures + 1
    local caption = figure.caption.long
    figure.content = figure.content:walk({
      Image = function(image)
        if #image.caption == 0 then image.caption = pandoc.Inlines(stringify(caption)) end
        return image
      end,
    })
    figure.caption = { long = { pandoc.Plain(labelled("Figura", figures, caption)) } }
    return figure
  end,
}

local function navigation(has_members)
  local items = contents:map(function(each)
    if #each.sections > 0 then each.entry:insert(pandoc.BulletList(each.sections)) end
    return each.entry
  end)
  return pandoc.Blocks({
    html('<nav class="atajos" aria-label="Atajos"><a href="#seccion-1">Inicio</a> <a href="#contenido">Contenido</a>'
      .. (has_members and ' <a href="#elementos">Elementos</a>' or "") .. "</nav>"),
    html('<nav id="contenido" aria-label="Contenido"><details open><summary>Contenido</summary>'),
    pandoc.BulletList(items),
    html("</details></nav>"),
  })
end

local function with_contents(document)
  local blocks = document.blocks:walk({
    Div = function(div)
      if div.classes[1] ~= "proyecto" then return nil end
      return pandoc.Header(1, pandoc.utils.blocks_to_inlines(div.content))
    end,
  })
  if #contents > 0 then
    local _, cover = blocks:find_if(function(block) return block.t == "Div" and block.classes[1] == "portada" end)
    local has_members = blocks:find_if(function(block) return block.t == "Div" and block.identifier == "elementos" end)
    for index, block in ipairs(navigation(has_members)) do blocks:insert((cover or 0) + index, block) end
  end
  return pandoc.Pandoc(blocks)
end

return { only_content, styled, title_block, numbered, { Pandoc = with_contents } }
