#pragma once

#include "finance/report.h"
#include "ui/shell/session.h"

#include <QComboBox>

namespace billhook::ui {

/// A calendar month in the session's time zone, or none.
class MonthChoice : public QComboBox {
public:
    MonthChoice(Session& session, QString none);

    std::optional<Month> month() const;

private:
    void list();

    Session& m_session;
    QString m_none;
};

/// One of the currencies that the workspace's invoices have, or all.
class CurrencyChoice : public QComboBox {
public:
    explicit CurrencyChoice(Session& session);

    QString currency() const { return currentData().toString(); }
    void showPopup() override;

protected:
    void showEvent(QShowEvent*) override { list(); }

private:
    void list();

    Session& m_session;
    LatestRequest m_request;
};

/// Chooses a report's month, app and currency, and the time zone that sets month boundaries.
class ScopeBar : public QWidget {
    Q_OBJECT
public:
    explicit ScopeBar(Session& session);

    finance::Scope scope() const;
    void clear();

signals:
    void changed();

private:
    void listApps();

    Session& m_session;
    MonthChoice* m_month;
    QComboBox* m_apps = new QComboBox;
    CurrencyChoice* m_currency;
    QComboBox* m_zone;
};

} // namespace billhook::ui
