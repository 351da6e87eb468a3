export interface FieldProps {
  label: string
  /** Keeps the label for screen readers alone, as in a table's cell. */
  hideLabel?: boolean
  unit?: string
  hint?: string
  disabled?: boolean
}

export interface InputProps extends FieldProps {
  placeholder?: string
  /** An empty field gives undefined, and is not an error. */
  optional?: boolean
  /** Offered while typing. */
  suggestions?: readonly string[]
}
