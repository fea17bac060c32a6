-- Copy this to plugin/scmc.lua in Neovim's configuration folder. It needs Neovim 0.7 or later.
local settings = {} -- For scripts with no scmc.yaml, as in { game = "sa" }.
local client

local function attach(buffer, filetype)
  vim.bo[buffer].filetype = filetype
  vim.bo[buffer].commentstring = "// %s"
  vim.bo[buffer].omnifunc = "v:lua.vim.lsp.omnifunc"
  local config = { name = "scmc", cmd = { "scmc", "lsp" }, root_dir = vim.fn.getcwd(), init_options = settings }
  if vim.lsp.start then
    vim.lsp.start(config, { bufnr = buffer })
  else
    client = client or vim.lsp.start_client(config)
    vim.lsp.buf_attach_client(buffer, client)
  end
  -- Parameter names before arguments, from Neovim 0.10 on.
  if vim.lsp.inlay_hint then
    vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
  end
end

-- Sanny Builder's sources are .txt files, so only their text tells them from a read-me.
local function is_sanny(buffer)
  local sign = [[\c\v^\s*(\{\$\a|//\s*scmc:|DEFINE (MISSIONS|OBJECTS) \d|0\x{3}: |function \w+\s*[(<]|:\w+\s*$)]]
  return vim.fn.match(vim.api.nvim_buf_get_lines(buffer, 0, 200, false), sign) >= 0
end

vim.api.nvim_create_autocmd({ "BufReadPost", "BufNewFile" }, {
  pattern = { "*.sc", "*.SC", "*.txt", "*.TXT" },
  callback = function(event)
    if event.file:lower():match("%.sc$") then
      attach(event.buf, "gta3script")
    elseif is_sanny(event.buf) then
      attach(event.buf, "sanny")
    end
  end,
})

vim.api.nvim_create_user_command("Sanny", function()
  attach(vim.api.nvim_get_current_buf(), "sanny")
end, { desc = "Treat this buffer as a Sanny Builder script" })
