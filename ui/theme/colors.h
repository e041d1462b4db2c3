#pragma once

#include "billing/words/timeline.h"

#include <QColor>

// The one set of colours. The palette, the style sheet and all custom painting draw on it.
namespace billhook::ui {

enum class Token {
    Surface,
    Panel,
    Line,
    Outline,
    Text,
    Muted,
    Accent,
    AccentSoft,
    Selection,
    Primary,
    Danger
};

QColor color(Token token);
/// The foreground colour for a pill's text or a timeline's dot.
QColor foregroundOf(Tone tone);
/// The background colour that goes with foregroundOf().
QColor backgroundOf(Tone tone);

} // namespace billhook::ui

template <>
struct billhook::Names<billhook::ui::Token> {
    static constexpr std::array all{"surface", "panel",      "line",      "outline", "text",  "muted",
                                    "accent",  "accentSoft", "selection", "primary", "danger"};
};
