#pragma once

#include "ui/shell/session.h"
#include "ui/widgets/card_column.h"

namespace billhook::ui {

void addDataCard(CardColumn& cards, Session& session);
void addEncryptionCard(CardColumn& cards, Session& session);

} // namespace billhook::ui
