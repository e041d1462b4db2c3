#pragma once

#include "ui/shell/session.h"

class QLayout;

namespace billhook::ui {

/// The banners above every page, which say what holds for the whole workspace. Each hides while it has
/// nothing to say.
void addWorkspaceBanners(QLayout& layout, Session& session);

} // namespace billhook::ui
