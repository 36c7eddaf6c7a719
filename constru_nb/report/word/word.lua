-- Gives each styled div and span its Word style. The styles themselves are made in styles.py.

local PARAGRAPHS = {
  titulo = "Subtitle", proyecto = "Title", ficha = "Ficha", veredicto = "Veredicto", rotulo = "Rotulo", dato = "Dato",
  paso = "Paso", verificacion = "Verificacion", notacion = "Notacion", firma = "Firma", rubrica = "Rubrica",
  empresa = "Empresa",
}
local VERDICTS = { CUMPLE = "Cumple", ["NO CUMPLE"] = "NoCumple", ["No verificado"] = "Pendiente" }

local function styled(make, content, style) return make(content, { ["custom-style"] = style }) end

local function marker(style)
  return pandoc.RawBlock("openxml", '<w:p><w:pPr><w:pStyle w:val="' .. style .. '"/></w:pPr></w:p>')
end

return {
  {
    -- pandoc would fetch any other picture, from the disk or from the network.
    Image = function(image)
      if not image.src:match("^figura%d+%.%a+$") then error("imagen no admitida: " .. image.src, 0) end
      image.src = image.src:gsub("%.svg$", ".png")
      return image
    end,
    Strong = function(strong)
      local style = VERDICTS[pandoc.utils.stringify(strong)]
      return style and styled(pandoc.Span, strong.content, style)
    end,
    Span = function(span)
      if span.classes[1] == "fuente" then
        return { pandoc.Str("\u{2002}"), styled(pandoc.Span, span.content, "Fuente") }
      elseif span.classes[1] == "resultado" then
        return { pandoc.RawInline("openxml", "<w:r><w:tab/></w:r>"), span }
      end
    end,
    Div = function(div)
      local class = div.classes[1]
      div.attributes["custom-style"] = PARAGRAPHS[class]
      if class == "portada" then return { div, marker("TOCHeading") } end
      if class == "salto" then return marker("Salto") end
      return div
    end,
  },
}
