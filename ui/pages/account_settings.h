#pragma once

#include "ui/shell/session.h"
#include "ui/widgets/card_column.h"

namespace billhook::ui {

void addAccountCard(CardColumn& cards, Session& session);

} // namespace billhook::ui
