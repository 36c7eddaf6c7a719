-- Turns the HTML markers in our Markdown into pandoc's own divs, spans, captions and figures.

-- Gathers what lies between opening and closing tags. A stray closing tag is dropped and an open one is closed.
-- Every look at an element is a call into pandoc, and so is handing it back: a list with no tag gives nil.
local function nest(items, kind, tags, make)
  local markers
  for index = 1, #items do
    local item = items[index]
    if item.t == kind and item.format == "html" then
      markers = markers or {}
      markers[index] = item.text
    end
  end
  if not markers then return nil end
  local stack = { { content = pandoc.List() } }
  local function close()
    local top = table.remove(stack)
    stack[#stack].content:insert(make(top.content, pandoc.Attr(top.id, { top.class })))
  end
  for index, item in ipairs(items) do
    local text = markers[index] or ""
    local opened, attributes = text:match("^%s*<(%a+)([^<>]*)>%s*$")
    if text == "" then
      stack[#stack].content:insert(item)
    elseif tags[opened] then
      local id = attributes:match(' id="([%w-]+)"') or ""
      local class = attributes:gsub(' id="[^"]*"', ""):match('^ class="(%a+)"$') or "libre"
      table.insert(stack, { id = id, class = class, content = pandoc.List() })
    elseif tags[text:match("^%s*</(%a+)>%s*$")] then
      if #stack > 1 then close() end
    elseif kind == "RawBlock" then
      stack[#stack].content:extend(pandoc.read(text, "html").blocks)
    elseif text:match("^<br%s*/?>$") then
      stack[#stack].content:insert(pandoc.LineBreak())
    else
      stack[#stack].content:insert(item)
    end
  end
  while #stack > 1 do close() end
  return stack[1].content
end

local function is_picture(block)
  return block and block.t == "Para" and #block.content == 1 and block.content[1].t == "Image"
end

-- Tables take the whole width, shared by the length of what each column holds.
local function length(cell, wraps)
  local text = pandoc.utils.stringify(cell):gsub("\\text", ""):gsub("\\%a+", "x"):gsub("[{}_^]", "")
  local whole, word = utf8.len(text) or #text, 0
  for each in text:gmatch("[^ ]+") do word = math.max(word, utf8.len(each) or #each) end
  local capitals = select(2, text:gsub("%u", ""))
  return math.max(word, math.min(wraps and whole / 2 or whole, 44)) * (wraps and 1.12 or 1) + 0.5 * math.min(capitals, 8)
end

local function stretch(grid)
  local needs, total = {}, 0
  local function measure(rows, wraps)
    for _, row in ipairs(rows) do
      for index, cell in ipairs(row.cells) do needs[index] = math.max(needs[index] or 0, length(cell, wraps) + 2.5) end
    end
  end
  measure(grid.head.rows, true)
  measure(grid.bodies[1] and grid.bodies[1].body or {}, false)
  for _, need in ipairs(needs) do total = total + need end
  -- Beside long sentences a short column must still hold a verdict or a figure with its unit.
  if #needs <= 5 then
    local least = 0.15 * total
    total = 0
    for index, need in ipairs(needs) do
      needs[index] = math.max(need, least)
      total = total + needs[index]
    end
  end
  for index, need in ipairs(needs) do grid.colspecs[index] = { grid.colspecs[index][1], need / total } end
  return grid
end

local function with_captions(blocks)
  local result = pandoc.List()
  for _, block in ipairs(blocks) do
    local class = block.t == "Div" and block.classes[1]
    if class == "tabla" and #block.content == 2 and block.content[2].t == "Table" then
      local grid = stretch(block.content[2])
      grid.caption = { long = { pandoc.Plain(block.content[1].content) } }
      result:insert(grid)
    elseif class == "leyenda" and is_picture(result[#result]) then
      result:insert(pandoc.Figure({ pandoc.Plain(result:remove().content) }, { long = block.content }))
    else
      result:insert(block)
    end
  end
  return result
end

-- Of two places with one name the first keeps it, and a link with nowhere to go becomes its text.
local function with_sound_links(document)
  local targets = {}
  local function claim(element)
    local name = element.identifier
    if targets[name] then
      element.identifier = ""
      return element
    end
    if name ~= "" then targets[name] = true end
  end
  return document:walk({ Div = claim, Span = claim }):walk({
    Link = function(link)
      return link.target:sub(1, 1) == "#" and not targets[link.target:sub(2)] and link.content or nil
    end,
  })
end

return {
  {
    Inlines = function(inlines) return nest(inlines, "RawInline", { span = true, small = true }, pandoc.Span) end,
    Blocks = function(blocks)
      local nested = nest(blocks, "RawBlock", { div = true }, pandoc.Div)
      return nested and with_captions(nested)
    end,
    -- A notebook's chapters are second-level headings.
    Header = function(header)
      header.level = math.max(header.level - 1, 1)
      return header
    end,
  },
  { Div = function(div) return div.classes[1] == "cajetin" and div:walk({ Table = stretch }) or nil end },
  -- A PDF may be converted in pieces, so its links are resolved later, in memoria.typ.
  { Pandoc = FORMAT ~= "typst" and with_sound_links or nil },
}
