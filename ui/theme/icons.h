#pragma once

#include <QIcon>

namespace billhook::ui {

/// An SVG from resources/icons, in the theme's colour at the time it is drawn.
QIcon themedIcon(const QString& name);

} // namespace billhook::ui
