#include "ui/tables/table_model.h"

#include "queries/browse.h"
#include "ui/widgets/controls.h"

namespace billhook::ui {
namespace {

// Held on each side of the rows in view. More are asked for when half of it has been scrolled through.
constexpr int spareRows = 100;

} // namespace

struct TableModel::Question {
    store::Query query{};
    QList<Column> columns{};
    int firstInView = 0;
    int countInView = 0;
    bool recount = false;
    QString topId{}; ///< Empty at the very top, where new rows should show.
    QString markedId{};
};

struct TableModel::Answer {
    int first = 0;
    QList<Line> lines{};
    std::optional<int> count{};
    int shift = 0;
    int markedRow = -1;
};

TableModel::TableModel(Engine& engine, const TableSpec& spec, QObject* parent)
    : QAbstractTableModel(parent), m_engine(engine), m_columns(spec.columns), m_query{.table = spec.table}
{
    connect(&engine, &Engine::changed, this, &TableModel::refresh);
}

int TableModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : m_rowCount;
}

int TableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_columns.size());
}

QVariant TableModel::data(const QModelIndex& index, int role) const
{
    const Cell* cell = cellAt(index);
    if (cell && (role == Qt::DisplayRole || role == Qt::AccessibleTextRole))
        return cell->text;
    return cell && role == Qt::ToolTipRole ? plainTip(cell->text) : QVariant();
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= m_columns.size())
        return {};
    const Column& column = m_columns[section];
    if (role == Qt::TextAlignmentRole)
        return QVariant::fromValue(column.alignment());
    if (role != Qt::DisplayRole)
        return {};
    return column.key == m_query.sortBy ? column.title + (m_query.descending ? " ↓" : " ↑") : column.title;
}

const Cell* TableModel::cellAt(const QModelIndex& index) const
{
    const int place = index.row() - m_firstHeld;
    return index.isValid() && place >= 0 && place < m_held.size() ? &m_held[place].cells[index.column()]
                                                                  : nullptr;
}

QString TableModel::idAt(int row) const
{
    return m_held.value(row - m_firstHeld).id;
}

int TableModel::heldRowOf(const QString& id) const
{
    const auto found = std::ranges::find(m_held, id, &Line::id);
    return found == m_held.end() ? -1 : m_firstHeld + static_cast<int>(found - m_held.begin());
}

void TableModel::setQuery(const store::Query& query)
{
    if (std::exchange(m_query, query) == query)
        return;
    m_queryIsNew = true;
    m_request.cancel();
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    refresh();
}

void TableModel::setActive(bool active)
{
    m_active = active;
    loadIfNeeded();
}

void TableModel::setRowsInView(int first, int count)
{
    m_firstInView = first;
    m_countInView = count;
    loadIfNeeded();
}

void TableModel::mark(const QString& id)
{
    if (std::exchange(m_markedId, id) == id)
        return;
    m_markedRow = heldRowOf(id);
    if (m_markedRow < 0 && !id.isEmpty())
        refresh();
}

void TableModel::refresh()
{
    m_outdated = true;
    loadIfNeeded();
}

/// One question at a time: under a flood of events, cancelling each for the next would answer none.
void TableModel::loadIfNeeded()
{
    const bool covered =
        m_firstHeld <= std::max(m_firstInView - spareRows / 2, 0)
        && m_firstHeld + m_held.size() >= std::min(m_firstInView + m_countInView + spareRows / 2, m_rowCount);
    if (!m_active || m_request.isPending() || (!m_outdated && (covered || m_status == Status::Failed)))
        return;

    // The first rows of a new query are shown before the rest are counted.
    Question question{m_query, m_columns, m_queryIsNew ? 0 : m_firstInView, m_countInView};
    if (!m_queryIsNew && std::exchange(m_outdated, false)) {
        question.recount = true;
        question.topId = m_firstInView > 0 ? idAt(m_firstInView) : QString();
        question.markedId = m_markedId;
    }
    m_request.replaceWith(
        m_engine.lister().run([question, &directory = m_engine.directory()](store::Database& db) {
            return answer(db, directory, question);
        }),
        [this, question](const Answer& answer) { take(question, answer); },
        [this](const QString& cause) { fail(cause); });
}

TableModel::Answer TableModel::answer(store::Database& db, store::Directory& directory,
                                      const Question& question)
{
    Browser browser(db, directory, question.query);
    const auto rowOf = [&](const QString& id, int otherwise) {
        return id.isEmpty() ? otherwise : static_cast<int>(browser.positionOf(id).value_or(otherwise));
    };
    Answer answer;
    int top = rowOf(question.topId, question.firstInView);
    answer.shift = top - question.firstInView;
    answer.markedRow = rowOf(question.markedId, -1);
    if (question.recount) {
        answer.count = static_cast<int>(browser.count());
        top = std::min(top, *answer.count);
    }
    answer.first = std::max(top - spareRows, 0);
    const int wanted = top - answer.first + question.countInView + spareRows;
    for (const store::AnyRow& row : browser.rows(answer.first, wanted)) {
        Line& line = answer.lines.emplace_back(Line{store::idOf(row)});
        for (const Column& column : question.columns)
            line.cells << column.cell(row, browser.apps());
    }
    // Rows have gone since they were counted.
    if (!answer.count && answer.lines.size() < wanted)
        answer.count = static_cast<int>(browser.count());
    return answer;
}

void TableModel::take(const Question& question, const Answer& answer)
{
    emit aboutToReplaceRows();
    const bool isNew = std::exchange(m_queryIsNew, false);
    if (isNew)
        beginResetModel();
    const auto hold = [&] {
        m_firstHeld = answer.first;
        m_held = answer.lines;
    };
    m_isCounted = answer.count || (m_isCounted && !isNew);

    const auto marked = std::ranges::find(answer.lines, m_markedId, &Line::id);
    int markedRow =
        marked == answer.lines.end() ? -1 : answer.first + static_cast<int>(marked - answer.lines.begin());
    if (markedRow < 0 && !isNew)
        markedRow = question.recount && question.markedId == m_markedId ? answer.markedRow : m_markedRow;
    const int wasAt = std::exchange(m_markedRow, markedRow);
    if (isNew) {
        hold();
        m_firstInView = 0;
        m_rowCount = answer.count.value_or(m_held.size());
        endResetModel();
    } else {
        // Moving the rows above the marked one carries the selection along with it.
        const int count = answer.count.value_or(m_rowCount);
        resizeAt(0, wasAt >= 0 && markedRow >= 0 ? markedRow - wasAt : 0);
        resizeAt(std::min(m_rowCount, count), count - m_rowCount);
        // Only now, as a row must keep its cells while others come and go.
        hold();
        if (m_rowCount > 0)
            emit dataChanged(index(0, 0), index(m_rowCount - 1, columnCount() - 1));
    }
    m_status = Status::Ready;
    emit rowsReplaced(answer.shift);
    emit statusChanged();
    loadIfNeeded();
}

void TableModel::fail(const QString& cause)
{
    m_status = Status::Failed;
    m_failure = cause;
    m_outdated = false;
    emit statusChanged();
}

void TableModel::resizeAt(int row, int by)
{
    if (by == 0)
        return;
    by > 0 ? beginInsertRows({}, row, row + by - 1) : beginRemoveRows({}, row, row - by - 1);
    m_rowCount += by;
    m_firstHeld += row == 0 ? by : 0;
    by > 0 ? endInsertRows() : endRemoveRows();
}

} // namespace billhook::ui
