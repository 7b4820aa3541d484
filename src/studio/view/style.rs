//! The fonts and the colours, in a light and a dark theme.

use eframe::egui::style::ScrollStyle;
use eframe::egui::{Color32, Context, FontDefinitions, FontFamily, FontId, TextStyle, Theme, Ui, vec2};

use crate::diagnostics::Severity;
use crate::lang::common::TokenClass;

pub struct Palette {
    pub text: Color32,
    pub faint: Color32,
    pub paper: Color32,
    pub panel: Color32,
    pub button: Color32,
    pub keyword: Color32,
    pub number: Color32,
    pub string: Color32,
    pub green: Color32,
    pub red: Color32,
    pub amber: Color32,
    pub selection: Color32,
    pub caret_line: Color32,
    pub found: Color32,
    pub executing: Color32,
}

const fn rgb(value: u32) -> Color32 {
    Color32::from_rgb((value >> 16) as u8, (value >> 8) as u8, value as u8)
}

const LIGHT: Palette = Palette {
    text: rgb(0x15181D),
    faint: rgb(0x5C6470),
    paper: rgb(0xFFFFFF),
    panel: rgb(0xF1F3F6),
    button: rgb(0xDDE2E9),
    keyword: rgb(0x1548C4),
    number: rgb(0x8A2BA8),
    string: rgb(0xA33B12),
    green: rgb(0x1D7330),
    red: rgb(0xC81E28),
    amber: rgb(0x966000),
    selection: rgb(0xC5DCFA),
    caret_line: rgb(0xF3F6FB),
    found: rgb(0xFFDFB8),
    executing: rgb(0xFFF0A0),
};

const DARK: Palette = Palette {
    text: rgb(0xE2E5EA),
    faint: rgb(0x98A1AF),
    paper: rgb(0x191C22),
    panel: rgb(0x242830),
    button: rgb(0x383F4B),
    keyword: rgb(0x79B4FF),
    number: rgb(0xD6A6F5),
    string: rgb(0xF0B088),
    green: rgb(0x7CC98A),
    red: rgb(0xFF7B7B),
    amber: rgb(0xF0C255),
    selection: rgb(0x2B4A75),
    caret_line: rgb(0x21252D),
    found: rgb(0x5A3D1C),
    executing: rgb(0x4C4618),
};

impl Palette {
    pub fn of(ui: &Ui) -> &'static Self {
        if ui.visuals().dark_mode { &DARK } else { &LIGHT }
    }

    pub fn token(&self, class: Option<TokenClass>) -> Color32 {
        match class {
            Some(TokenClass::Keyword) => self.keyword,
            Some(TokenClass::Number) => self.number,
            Some(TokenClass::Text) => self.string,
            Some(TokenClass::Comment) => self.green,
            Some(TokenClass::Name | TokenClass::Punctuation) | None => self.text,
        }
    }

    pub fn severity(&self, severity: Severity) -> Color32 {
        if severity == Severity::Error { self.red } else { self.amber }
    }
}

pub fn install_style(context: &Context) {
    // The monospaced font has the arrows and shapes that serve as icons.
    let mut fonts = FontDefinitions::default();
    let monospaced = fonts.families[&FontFamily::Monospace][0].clone();
    fonts.families.entry(FontFamily::Proportional).or_default().push(monospaced);
    context.set_fonts(fonts);
    for (theme, palette) in [(Theme::Light, &LIGHT), (Theme::Dark, &DARK)] {
        context.style_mut_of(theme, |style| {
            style.text_styles.extend([
                (TextStyle::Body, FontId::proportional(14.0)),
                (TextStyle::Button, FontId::proportional(14.0)),
                (TextStyle::Monospace, FontId::monospace(13.0)),
            ]);
            style.spacing.button_padding = vec2(7.0, 3.0);
            style.spacing.interact_size.y = 22.0;
            style.spacing.scroll = ScrollStyle {
                foreground_color: true,
                floating_width: 5.0,
                dormant_handle_opacity: 0.25,
                active_handle_opacity: 0.35,
                interact_handle_opacity: 0.6,
                ..ScrollStyle::thin()
            };
            style.interaction.selectable_labels = false;
            let visuals = &mut style.visuals;
            (visuals.panel_fill, visuals.window_fill) = (palette.panel, palette.panel);
            visuals.extreme_bg_color = palette.paper;
            visuals.weak_text_color = Some(palette.faint);
            visuals.selection.bg_fill = palette.selection;
            visuals.selection.stroke.color = palette.text;
            visuals.widgets.noninteractive.fg_stroke.color = palette.text;
            visuals.widgets.inactive.fg_stroke.color = palette.text;
            (visuals.widgets.inactive.bg_fill, visuals.widgets.inactive.weak_bg_fill) =
                (palette.button, palette.button);
            visuals.widgets.open.weak_bg_fill = palette.button;
        });
    }
}
