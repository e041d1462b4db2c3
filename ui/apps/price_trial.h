#pragma once

#include "selling/storefront.h"
#include "ui/shell/session.h"
#include "ui/widgets/card_column.h"

#include <QComboBox>
#include <QLineEdit>

namespace billhook::ui {

/// A card that shows what a checkout would charge for a plan and a code, by the saved settings.
class PriceTrial : public QObject {
    Q_OBJECT

public:
    PriceTrial(CardColumn& cards, Session& session);

    /// Null hides the card.
    void show(const Storefront* shop);

private:
    void ask();

    Session& m_session;
    QString m_appId;
    QStringList m_choices;
    QWidget* m_card;
    QComboBox* m_plan;
    QLineEdit* m_code;
    Banner* m_result;
    LatestRequest m_asking;
};

} // namespace billhook::ui
