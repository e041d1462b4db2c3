#pragma once

#include "ui/shell/session.h"
#include "ui/widgets/card_column.h"

#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace billhook::ui {

/// Shows where an app's secret is kept, and generates a new one, which is shown only once.
class AppSecretCard : public QObject {
    Q_OBJECT

public:
    AppSecretCard(CardColumn& cards, Session& session);
    ~AppSecretCard() override;
    Q_DISABLE_COPY_MOVE(AppSecretCard)

    /// An empty id hides the card.
    void show(const QString& appId);

private:
    void adopt(const Secret& secret);
    void rotate();

    Session& m_session;
    QString m_appId;
    bool m_hasSecret = false;
    std::shared_ptr<TaskProgress> m_task = std::make_shared<TaskProgress>();
    QWidget* m_card;
    QLabel* m_state;
    QLineEdit* m_secret;
    QPushButton* m_rotate;
    LatestRequest m_asking;
};

} // namespace billhook::ui
