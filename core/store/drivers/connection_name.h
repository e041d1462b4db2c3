#pragma once

#include <QSqlDatabase>
#include <QUuid>

namespace billhook::store {

/// Owns a QSqlDatabase connection name. Qt requires a connection to be removed only after its last handle and
/// query are gone, so declare this member before them.
class ConnectionName {
public:
    ConnectionName() = default;
    ~ConnectionName() { QSqlDatabase::removeDatabase(m_text); }
    Q_DISABLE_COPY_MOVE(ConnectionName)

    const QString& text() const { return m_text; }

private:
    QString m_text = QUuid::createUuid().toString();
};

} // namespace billhook::store
