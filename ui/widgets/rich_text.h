#pragma once

#include <QTextBrowser>

namespace billhook::ui {

/// Whether `text` looks like the id of something that the detail pane can show.
bool isLinkableId(const QString& text);

/// HTML that Billhook built itself. Outside text can enter only in escaped form.
class Html {
public:
    Html() = default;
    static Html text(const QString& text);
    /// As text(), with each Stripe id in it made a link.
    static Html withLinks(const QString& text);
    static Html link(const QString& id, const QString& text);
    /// Fills `%1`, `%2` and so on in `markup`, which must be a string literal.
    template <class... Parts>
    static Html tag(const char* markup, const Parts&... parts)
    {
        return Html(QString(markup).arg(static_cast<const Html&>(parts).m_markup...));
    }

    Html& operator+=(const Html& more);
    const QString& markup() const { return m_markup; }
    bool operator==(const Html&) const = default;

private:
    explicit Html(QString markup) : m_markup(std::move(markup)) {}

    QString m_markup;
};

/// Text that wraps anywhere, can be selected, and is as tall as it needs to be. Its markup may use the
/// classes `muted`, `small`, `code`, and `tone0` to `tone4`.
class RichText : public QTextBrowser {
    Q_OBJECT
public:
    explicit RichText(const QString& name);
    void setContent(const Html& content);

signals:
    void idActivated(const QString& id);

protected:
    void changeEvent(QEvent* event) override;

private:
    void rebuild();

    Html m_content;
    bool m_builtDark = false;
};

} // namespace billhook::ui
