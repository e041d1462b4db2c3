#pragma once

#include "ui/shell/session.h"
#include "ui/widgets/card_column.h"

namespace billhook::ui {

void addListenerCard(CardColumn& cards, Session& session);
void addSigningSecretCard(CardColumn& cards, Session& session);

} // namespace billhook::ui
