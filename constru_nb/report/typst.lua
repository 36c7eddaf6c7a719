-- Hands each styled div and span to its function in memoria.typ.

local function call(raw, element)
  local content = element.content
  if element.identifier:find("^[%w-]+$") then
    content:insert(1, raw("typst", '#anchor("' .. element.identifier .. '");'))
  end
  content:insert(1, raw("typst", '#styled("' .. (element.classes[1] or ""):gsub("%A", "") .. '")['))
  content:insert(raw("typst", raw == pandoc.RawInline and "];" or "]"))
  return content
end

return {
  {
    Div = function(div) return call(pandoc.RawBlock, div) end,
    Span = function(span) return call(pandoc.RawInline, span) end,
    Strong = function(strong)
      local style = ({ CUMPLE = "cumple", ["NO CUMPLE"] = "falla", ["No verificado"] = "pendiente" })[pandoc.utils.stringify(strong)]
      return style and call(pandoc.RawInline, pandoc.Span(strong.content, { class = style }))
    end,
    -- Typst would turn these into a dash, an ellipsis, a soft hyphen or a minus sign.
    Str = function(word)
      if word.text:find("%-[-?%d]") or word.text:find("%.%.%.") then
        return pandoc.RawInline("typst", '#"' .. word.text:gsub('[\\"]', "\\%0") .. '";')
      end
    end,
    -- A short table stays on one page.
    Table = function(grid)
      local is_short = grid.bodies[1] and #grid.bodies[1].body <= 14
      return is_short and call(pandoc.RawBlock, pandoc.Div({ grid }, { class = "junto" })) or nil
    end,
    Link = function(link)
      if link.target:sub(1, 1) ~= "#" then return nil end
      local content, name = link.content, link.target:match("^#([%w-]+)$")
      if name then
        content:insert(1, pandoc.RawInline("typst", '#link-to("' .. name .. '")['))
        content:insert(pandoc.RawInline("typst", "];"))
      end
      return content
    end,
    HorizontalRule = function() return pandoc.RawBlock("typst", "#line(length: 100%, stroke: 0.4pt)") end,
  },
}
