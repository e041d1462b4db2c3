#pragma once

#include "ui/details/sheet.h"

namespace billhook::ui {

Html dotHtml(Tone tone);
Html factsHtml(const QList<Fact>& facts, int labelWidth = 118);
Html tabHtml(const Tab& tab);

} // namespace billhook::ui
