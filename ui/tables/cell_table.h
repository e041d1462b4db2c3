#pragma once

#include "ui/tables/cell.h"

#include <QTableView>

namespace billhook::ui {

/// A short table that is as tall as its rows, for a page that scrolls as a whole.
class CellTable : public QTableView {
    Q_OBJECT

public:
    struct Row {
        QString id{};
        QList<Cell> cells{};
        QHash<int, QString> links{}; ///< By column: what a click there opens instead of `id`.

        bool operator==(const Row&) const = default;
    };

    /// Of each column, only the title, the kind and the width count. The last takes what the others leave.
    CellTable(const QString& name, const QList<Column>& columns);

    void setRows(const QList<Row>& rows);

signals:
    void idActivated(const QString& id);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Model;
    class Delegate;

    Model* m_model;
};

} // namespace billhook::ui
