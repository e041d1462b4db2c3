#pragma once

#include "ui/details/sheet.h"

namespace billhook::ui {

Html dotHtml(Tone tone);
Html factsHtml(const QList<Fact>& facts);
Html tabHtml(const Tab& tab);
/// Only the start of a very large object, which would hold up the window.
Html jsonHtml(const QJsonObject& json);

} // namespace billhook::ui
