;; Starts `mcs lsp` for MiniC# files. Eglot is part of Emacs 29, and a package before that.
(require 'eglot)

(define-derived-mode minicsharp-mode java-mode "MiniC#")
(add-to-list 'auto-mode-alist '("\\.cs\\'" . minicsharp-mode))
(add-to-list 'eglot-server-programs '(minicsharp-mode "mcs" "lsp"))
(add-hook 'minicsharp-mode-hook #'eglot-ensure)
