-- A user's session in Neovim, in a folder that has Program.cs and Car.cs. It prints what the user sees.

---@param what string
---@param has_happened fun(): boolean
local function wait_until(what, has_happened)
  assert(vim.wait(120000, has_happened, 10), "never happened: " .. what)
end

---@param text string
local function show(text)
  io.stdout:write(text, "\n")
end

---@param method string
---@return table result The server's answer for the place of the cursor.
local function ask(method)
  local params = vim.lsp.util.make_position_params(0, "utf-16")
  local _, response = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 120000))
  return response.result
end

---@param text string Takes the place of the fourth line.
local function type_line(text)
  vim.api.nvim_buf_set_lines(0, 3, 4, true, { text })
  vim.api.nvim_win_set_cursor(0, { 4, #text })
end

local function session()
  vim.o.virtualedit = "onemore"
  vim.cmd("edit Program.cs")
  wait_until("an error", function() return #vim.diagnostic.get(0) > 0 end)
  local problem = vim.diagnostic.get(0)[1]
  show("underlined: " .. vim.fn.getline(problem.lnum + 1):sub(problem.col + 1, problem.end_col))

  type_line("    /* 😀 */ vůz.")
  show("offered first: " .. ask("completion").items[1].label)

  type_line("    /* 😀 */ vůz.Drive(1);")
  wait_until("no errors", function() return #vim.diagnostic.get(0) == 0 end)
  vim.fn.search("Drive", "b")
  show("hover: " .. vim.lsp.util.convert_input_to_markdown_lines(ask("hover").contents)[2])

  vim.api.nvim_feedkeys("gd", "x", false)
  wait_until("the jump", function() return vim.fn.expand("%:t") == "Car.cs" end)
  show("jumped to: " .. vim.fn.expand("<cword>"))
  for _, item in ipairs(vim.lsp.util.symbols_to_items(ask("documentSymbol"), 0)) do
    show("outline: " .. item.text)
  end
end

local succeeded, failure = pcall(session)
if not succeeded then
  show(failure)
end
vim.cmd("qall!")
