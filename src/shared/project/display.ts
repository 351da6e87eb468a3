import { z } from 'zod'

const names = z.array(z.string())

/** How the planner likes to see and print the plan. Whatever is left out takes its default. */
export const displaySchema = z.object({
  /** The list's own columns that are shown and printed, in order. */
  columns: names.optional(),
  /** What the Gantt chart's bars are labelled and coloured by. */
  label: z.string().optional(),
  colour: z.string().optional(),
  tables: z
    .record(
      z.string(),
      z.object({ hidden: names.optional(), widths: z.record(z.string(), z.number()).optional() }),
    )
    .optional(),
})

export type Display = z.output<typeof displaySchema>
