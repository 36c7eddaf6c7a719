-- Turns the HTML markers in our Markdown into pandoc's own divs, spans, captions and figures.

-- Gathers what lies between opening and closing tags. A stray closing tag is dropped and an open one is closed.
local function nest(items, kind, tags, make)
  local stack = { { content = pandoc.List() } }
  local function close()
    local top = table.remove(stack)
    stack[#stack].content:insert(make(top.content, pandoc.Attr("", { top.class })))
  end
  for _, item in ipairs(items) do
    local text = item.t == kind and item.format == "html" and item.text or ""
    local opened, attributes = text:match("^%s*<(%a+)([^<>]*)>%s*$")
    if tags[opened] then
      table.insert(stack, { class = attributes:match('^ class="(%a+)"$') or "libre", content = pandoc.List() })
    elseif tags[text:match("^%s*</(%a+)>%s*$")] then
      if #stack > 1 then close() end
    elseif kind == "RawBlock" and text ~= "" then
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

local function with_captions(blocks)
  local result = pandoc.List()
  for _, block in ipairs(blocks) do
    local class = block.t == "Div" and block.classes[1]
    if class == "tabla" and #block.content == 2 and block.content[2].t == "Table" then
      local grid = block.content[2]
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

return {
  {
    Inlines = function(inlines) return nest(inlines, "RawInline", { span = true, small = true }, pandoc.Span) end,
    Blocks = function(blocks) return with_captions(nest(blocks, "RawBlock", { div = true }, pandoc.Div)) end,
    -- A notebook's chapters are second-level headings.
    Header = function(header)
      header.level = math.max(header.level - 1, 1)
      return header
    end,
  },
}
