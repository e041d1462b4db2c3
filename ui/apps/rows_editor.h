#pragma once

#include <QJsonArray>
#include <QJsonObject>
#include <QWidget>

class QAbstractItemModel;
class QHBoxLayout;
class QLabel;
class QPushButton;
class QToolButton;
class QVBoxLayout;

namespace billhook::ui {

/// Edits a list of JSON objects, a row of fields each. Keys that it has no field for are kept.
class RowsEditor : public QWidget {
    Q_OBJECT

public:
    struct Field {
        enum Type { Text, Number, List };

        QString key{};
        QString title{};
        int stretch = 2;
        Type type = Text;
        QAbstractItemModel* suggestions = nullptr;
    };

    /// The input widgets get object names such as `plans-0-price`.
    RowsEditor(const QString& name, const QList<Field>& fields, const QString& addText);

    /// What is typed into a field that stays is kept.
    void setFields(const QList<Field>& fields);
    void setRows(const QJsonArray& rows);
    /// Throws an Error for a field that cannot be read. Rows left blank are dropped.
    QJsonArray rows() const;
    /// As rows(), each with a number that stays its own when it is edited or moved.
    QList<std::pair<int, QJsonObject>> keyedRows() const;
    /// Shows a note under each row, made from the row with its text fields as they are typed.
    void setNotes(std::function<QString(const QJsonObject&)> noteFor);

signals:
    void edited();

private:
    struct Row {
        int key = 0;
        QJsonObject given{};
        QHash<QString, QString> texts{}; ///< By the key of their field.
        QLabel* note = nullptr;
    };

    void rearrange(const std::function<void()>& change, qsizetype focusRow);
    void rebuild();
    QWidget* buildRow(qsizetype index, QList<QWidget*>& tabOrder);
    void showNotes();

    QList<Field> m_fields;
    QList<Row> m_rows;
    int m_nextKey = 0;
    std::function<QString(const QJsonObject&)> m_noteFor;
    QPushButton* m_add;
    QHBoxLayout* m_titles;
    QVBoxLayout* m_lines;
};

/// The parts of a text with commas between them.
QJsonArray listedIn(const QString& text);
/// A small button at the end of a row.
QToolButton* rowButton(const QString& icon, const QString& text, const QString& name);

} // namespace billhook::ui
