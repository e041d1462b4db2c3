#pragma once

#include "queries/object_details.h"

#include <QWidget>

class QPushButton;

namespace billhook::ui {

class Session;

/// What can be done about a dispute besides its fixes. It is hidden for anything else.
class DisputeActions : public QWidget {
    Q_OBJECT

public:
    explicit DisputeActions(Session& session);

    void present(const ObjectDetails& details);

private:
    QPushButton* m_respond;
    QString m_disputeId;
    QUrl m_stripeUrl;
};

} // namespace billhook::ui
