#pragma once

#include "queries/object_details.h"
#include "ui/details/sheet.h"

#include <QWidget>

class QLabel;
class QTabBar;

namespace billhook::ui {

class CellTable;
class JsonTree;
class RichText;

/// A customer's payments, invoices and credits as tables, and the tabs that the pane has too.
class CustomerTabs : public QWidget {
    Q_OBJECT

public:
    CustomerTabs();

    void present(const ObjectDetails& details);
    void showTimeline();
    void showReasons();

signals:
    void idActivated(const QString& id);

private:
    enum Index { Payments, Invoices, Credits, Timeline, Why, Features, Json };

    void showCurrent();

    ObjectDetails m_details;
    QTabBar* m_bar;
    std::array<CellTable*, 3> m_tables; ///< By Index.
    RichText* m_text;
    JsonTree* m_json;
    QLabel* m_footnote;
};

} // namespace billhook::ui
