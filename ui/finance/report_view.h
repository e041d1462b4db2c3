#pragma once

#include "finance/report.h"

#include <QScrollArea>

namespace billhook::ui {

/// A report's notes, chart and tables, one below the other.
class ReportView : public QScrollArea {
    Q_OBJECT
public:
    ReportView();

    /// Keeps the scroll position within the same report, and does nothing if no figure has changed.
    void present(const finance::Report& report);

signals:
    void figureChosen(const QString& title, const billhook::finance::Figure& figure);
    void objectChosen(const QString& id);

private:
    QJsonObject m_shown;
};

} // namespace billhook::ui
