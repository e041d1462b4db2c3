#pragma once

#include "billing/users_table.h"
#include "ui/shell/session.h"
#include "ui/widgets/card_column.h"

class QLabel;
class QLineEdit;
class QPushButton;

namespace billhook::ui {

/// Links one app to its own table of users.
class UsersTableCard : public QObject {
    Q_OBJECT
public:
    UsersTableCard(CardColumn& cards, Session& session);
    ~UsersTableCard() override;
    Q_DISABLE_COPY_MOVE(UsersTableCard)

    /// An empty id hides the card.
    void show(const QString& appId);

private:
    void present(const std::optional<UsersTable>& table);
    void link();
    void unlink();
    void report(const Notice& notice);

    Session& m_session;
    QString m_appId;
    LatestRequest m_asking;
    std::shared_ptr<TaskProgress> m_task = std::make_shared<TaskProgress>();

    QWidget* m_card;
    QLabel* m_state;
    QWidget* m_fields;
    QLineEdit* m_source;
    QLineEdit* m_table;
    QLineEdit* m_password;
    QLineEdit* m_columns;
    Banner* m_result;
    QPushButton* m_link;
    QPushButton* m_writing;
    QPushButton* m_unlink;
};

} // namespace billhook::ui
