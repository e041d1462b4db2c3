#pragma once

#include "runtime/threads/when_done.h"
#include "sync/engine.h"
#include "ui/tables/cell.h"

#include <QAbstractTableModel>

namespace billhook::ui {

/// The model of every table. It has as many rows as its query, but loads only those near the visible ones.
/// When the data changes, rows are inserted and removed so that the marked row keeps its identity.
class TableModel : public QAbstractTableModel {
    Q_OBJECT
public:
    enum class Status { Loading, Ready, Failed };

    TableModel(Engine& engine, const TableSpec& spec, QObject* parent);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

    const QList<Column>& columns() const { return m_columns; }
    const store::Query& query() const { return m_query; }
    Status status() const { return m_status; }
    const QString& failure() const { return m_failure; }
    /// isCurrent(): the rows belong to the present query. isCounted(): their total is known.
    bool isCurrent() const { return !m_queryIsNew; }
    bool isCounted() const { return m_isCounted; }

    /// For a row that is not loaded, cellAt() is null and idAt() is empty.
    const Cell* cellAt(const QModelIndex& index) const;
    QString idAt(int row) const;
    /// -1 if the marked id is not among the rows, or has not been found yet.
    int markedRow() const { return m_markedRow; }

    void setQuery(const store::Query& query);
    /// An inactive model loads nothing until it is active again.
    void setActive(bool active);
    void setRowsInView(int first, int count);
    void mark(const QString& id);
    void refresh();

signals:
    void statusChanged();
    void aboutToReplaceRows();
    /// New rows have been loaded. What was at the top of the view is now `shift` rows further down.
    void rowsReplaced(int shift);

private:
    struct Line {
        QString id{};
        QList<Cell> cells{};
    };
    struct Question;
    struct Answer;

    static Answer answer(store::Database& db, store::Directory& directory, const Question& question);
    void loadIfNeeded();
    void take(const Question& question, const Answer& answer);
    void fail(const QString& cause);
    void resizeAt(int row, int by);
    int heldRowOf(const QString& id) const;

    Engine& m_engine;
    QList<Column> m_columns;
    store::Query m_query;
    LatestRequest m_request;
    Status m_status = Status::Loading;
    QString m_failure;

    int m_rowCount = 0;
    int m_firstHeld = 0;
    QList<Line> m_held;
    int m_firstInView = 0;
    int m_countInView = 0;
    QString m_markedId;
    int m_markedRow = -1;

    bool m_active = false;
    bool m_queryIsNew = true;
    bool m_outdated = true;
    bool m_isCounted = false;
};

} // namespace billhook::ui
